; ModuleID = 'testdata/cases/gaps/relative_pointer.c'
source_filename = "testdata/cases/gaps/relative_pointer.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.node = type { i64 }

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @set_next(ptr noundef %0, ptr noundef %1) #0 !dbg !18 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !22, !DIExpression(), !23)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !24, !DIExpression(), !25)
  %5 = load ptr, ptr %4, align 8, !dbg !26
  %6 = ptrtoint ptr %5 to i64, !dbg !27
  %7 = load ptr, ptr %3, align 8, !dbg !28
  %8 = getelementptr inbounds %struct.node, ptr %7, i32 0, i32 0, !dbg !29
  %9 = ptrtoint ptr %8 to i64, !dbg !30
  %10 = sub nsw i64 %6, %9, !dbg !31
  %11 = load ptr, ptr %3, align 8, !dbg !32
  %12 = getelementptr inbounds %struct.node, ptr %11, i32 0, i32 0, !dbg !33
  store i64 %10, ptr %12, align 8, !dbg !34
  ret void, !dbg !35
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @next(ptr noundef %0) #0 !dbg !36 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !39, !DIExpression(), !40)
  %3 = load ptr, ptr %2, align 8, !dbg !41
  %4 = getelementptr inbounds %struct.node, ptr %3, i32 0, i32 0, !dbg !42
  %5 = ptrtoint ptr %4 to i64, !dbg !43
  %6 = load ptr, ptr %2, align 8, !dbg !44
  %7 = getelementptr inbounds %struct.node, ptr %6, i32 0, i32 0, !dbg !45
  %8 = load i64, ptr %7, align 8, !dbg !45
  %9 = add nsw i64 %5, %8, !dbg !46
  %10 = inttoptr i64 %9 to ptr, !dbg !47
  ret ptr %10, !dbg !48
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !49 {
  %1 = alloca ptr, align 8
  %2 = alloca ptr, align 8
    #dbg_declare(ptr %1, !53, !DIExpression(), !54)
  %3 = call noalias ptr @malloc(i64 noundef 8) #3, !dbg !55
  store ptr %3, ptr %1, align 8, !dbg !54
    #dbg_declare(ptr %2, !56, !DIExpression(), !57)
  %4 = call noalias ptr @malloc(i64 noundef 8) #3, !dbg !58
  store ptr %4, ptr %2, align 8, !dbg !57
  %5 = load ptr, ptr %1, align 8, !dbg !59
  %6 = load ptr, ptr %2, align 8, !dbg !60
  call void @set_next(ptr noundef %5, ptr noundef %6), !dbg !61
  %7 = load ptr, ptr %1, align 8, !dbg !62
  %8 = call ptr @next(ptr noundef %7), !dbg !63
  %9 = load ptr, ptr %2, align 8, !dbg !64
  call void @MAYALIAS(ptr noundef %8, ptr noundef %9) #4, !dbg !65
  ret i32 0, !dbg !66
}

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #1

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind allocsize(0) }
attributes #4 = { nomerge }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!10, !11, !12, !13, !14, !15, !16}
!llvm.ident = !{!17}

!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !2, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "testdata/cases/gaps/relative_pointer.c", directory: ".", checksumkind: CSK_MD5, checksum: "d6cda194ffbaf8d0d04e3034739b90fd")
!2 = !{!3, !6}
!3 = !DIDerivedType(tag: DW_TAG_typedef, name: "intptr_t", file: !4, line: 87, baseType: !5)
!4 = !DIFile(filename: "/usr/include/stdint.h", directory: "", checksumkind: CSK_MD5, checksum: "a48e64edacc5b19f56c99745232c963c")
!5 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!7 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "node", file: !1, line: 3, size: 64, elements: !8)
!8 = !{!9}
!9 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !7, file: !1, line: 3, baseType: !3, size: 64)
!10 = !{i32 7, !"Dwarf Version", i32 5}
!11 = !{i32 2, !"Debug Info Version", i32 3}
!12 = !{i32 1, !"wchar_size", i32 4}
!13 = !{i32 8, !"PIC Level", i32 2}
!14 = !{i32 7, !"PIE Level", i32 2}
!15 = !{i32 7, !"uwtable", i32 2}
!16 = !{i32 7, !"frame-pointer", i32 2}
!17 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!18 = distinct !DISubprogram(name: "set_next", scope: !1, file: !1, line: 4, type: !19, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !21)
!19 = !DISubroutineType(types: !20)
!20 = !{null, !6, !6}
!21 = !{}
!22 = !DILocalVariable(name: "n", arg: 1, scope: !18, file: !1, line: 4, type: !6)
!23 = !DILocation(line: 4, column: 33, scope: !18)
!24 = !DILocalVariable(name: "to", arg: 2, scope: !18, file: !1, line: 4, type: !6)
!25 = !DILocation(line: 4, column: 49, scope: !18)
!26 = !DILocation(line: 4, column: 75, scope: !18)
!27 = !DILocation(line: 4, column: 65, scope: !18)
!28 = !DILocation(line: 4, column: 91, scope: !18)
!29 = !DILocation(line: 4, column: 94, scope: !18)
!30 = !DILocation(line: 4, column: 80, scope: !18)
!31 = !DILocation(line: 4, column: 78, scope: !18)
!32 = !DILocation(line: 4, column: 55, scope: !18)
!33 = !DILocation(line: 4, column: 58, scope: !18)
!34 = !DILocation(line: 4, column: 63, scope: !18)
!35 = !DILocation(line: 4, column: 100, scope: !18)
!36 = distinct !DISubprogram(name: "next", scope: !1, file: !1, line: 5, type: !37, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !21)
!37 = !DISubroutineType(types: !38)
!38 = !{!6, !6}
!39 = !DILocalVariable(name: "n", arg: 1, scope: !36, file: !1, line: 5, type: !6)
!40 = !DILocation(line: 5, column: 37, scope: !36)
!41 = !DILocation(line: 5, column: 76, scope: !36)
!42 = !DILocation(line: 5, column: 79, scope: !36)
!43 = !DILocation(line: 5, column: 65, scope: !36)
!44 = !DILocation(line: 5, column: 86, scope: !36)
!45 = !DILocation(line: 5, column: 89, scope: !36)
!46 = !DILocation(line: 5, column: 84, scope: !36)
!47 = !DILocation(line: 5, column: 49, scope: !36)
!48 = !DILocation(line: 5, column: 42, scope: !36)
!49 = distinct !DISubprogram(name: "main", scope: !1, file: !1, line: 6, type: !50, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !21)
!50 = !DISubroutineType(types: !51)
!51 = !{!52}
!52 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!53 = !DILocalVariable(name: "first", scope: !49, file: !1, line: 7, type: !6)
!54 = !DILocation(line: 7, column: 16, scope: !49)
!55 = !DILocation(line: 7, column: 24, scope: !49)
!56 = !DILocalVariable(name: "second", scope: !49, file: !1, line: 8, type: !6)
!57 = !DILocation(line: 8, column: 16, scope: !49)
!58 = !DILocation(line: 8, column: 25, scope: !49)
!59 = !DILocation(line: 9, column: 12, scope: !49)
!60 = !DILocation(line: 9, column: 19, scope: !49)
!61 = !DILocation(line: 9, column: 3, scope: !49)
!62 = !DILocation(line: 10, column: 17, scope: !49)
!63 = !DILocation(line: 10, column: 12, scope: !49)
!64 = !DILocation(line: 10, column: 25, scope: !49)
!65 = !DILocation(line: 10, column: 3, scope: !49)
!66 = !DILocation(line: 11, column: 1, scope: !49)
