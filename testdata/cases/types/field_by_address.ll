; ModuleID = 'testdata/cases/types/field_by_address.c'
source_filename = "testdata/cases/types/field_by_address.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.tree = type { i32, ptr }
%struct.node = type { i64, ptr }

@tree = dso_local global %struct.tree zeroinitializer, align 8, !dbg !0

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @install(ptr noundef %0, ptr noundef %1) #0 !dbg !29 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !33, !DIExpression(), !34)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !35, !DIExpression(), !36)
  %5 = load ptr, ptr %4, align 8, !dbg !37
  %6 = load ptr, ptr %3, align 8, !dbg !38
  store ptr %5, ptr %6, align 8, !dbg !39
  ret void, !dbg !40
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !41 {
  %1 = alloca ptr, align 8
  %2 = alloca ptr, align 8
    #dbg_declare(ptr %1, !44, !DIExpression(), !45)
  %3 = call noalias ptr @malloc(i64 noundef 16) #3, !dbg !46
  store ptr %3, ptr %1, align 8, !dbg !45
    #dbg_declare(ptr %2, !47, !DIExpression(), !48)
  %4 = call noalias ptr @malloc(i64 noundef 16) #3, !dbg !49
  store ptr %4, ptr %2, align 8, !dbg !48
  %5 = load ptr, ptr %1, align 8, !dbg !50
  call void @install(ptr noundef getelementptr inbounds (%struct.tree, ptr @tree, i32 0, i32 1), ptr noundef %5), !dbg !51
  %6 = load ptr, ptr %1, align 8, !dbg !52
  %7 = getelementptr inbounds i8, ptr %6, i64 8, !dbg !53
  %8 = load ptr, ptr %2, align 8, !dbg !54
  call void @install(ptr noundef %7, ptr noundef %8), !dbg !55
  %9 = load ptr, ptr getelementptr inbounds (%struct.tree, ptr @tree, i32 0, i32 1), align 8, !dbg !56
  %10 = getelementptr inbounds %struct.node, ptr %9, i32 0, i32 1, !dbg !57
  %11 = load ptr, ptr %10, align 8, !dbg !57
  %12 = load ptr, ptr %2, align 8, !dbg !58
  call void @MAYALIAS(ptr noundef %11, ptr noundef %12) #4, !dbg !59
  ret i32 0, !dbg !60
}

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #1

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind allocsize(0) }
attributes #4 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!21, !22, !23, !24, !25, !26, !27}
!llvm.ident = !{!28}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "tree", scope: !2, file: !3, line: 5, type: !10, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !9, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/types/field_by_address.c", directory: ".", checksumkind: CSK_MD5, checksum: "d81b2d73a7eddfc8d59d9652b494a22e")
!4 = !{!5, !7}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!7 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!8 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!9 = !{!0}
!10 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "tree", file: !3, line: 5, size: 128, elements: !11)
!11 = !{!12, !14}
!12 = !DIDerivedType(tag: DW_TAG_member, name: "size", scope: !10, file: !3, line: 5, baseType: !13, size: 32)
!13 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!14 = !DIDerivedType(tag: DW_TAG_member, name: "root", scope: !10, file: !3, line: 5, baseType: !15, size: 64, offset: 64)
!15 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !16, size: 64)
!16 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "node", file: !3, line: 4, size: 128, elements: !17)
!17 = !{!18, !20}
!18 = !DIDerivedType(tag: DW_TAG_member, name: "key", scope: !16, file: !3, line: 4, baseType: !19, size: 64)
!19 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!20 = !DIDerivedType(tag: DW_TAG_member, name: "left", scope: !16, file: !3, line: 4, baseType: !15, size: 64, offset: 64)
!21 = !{i32 7, !"Dwarf Version", i32 5}
!22 = !{i32 2, !"Debug Info Version", i32 3}
!23 = !{i32 1, !"wchar_size", i32 4}
!24 = !{i32 8, !"PIC Level", i32 2}
!25 = !{i32 7, !"PIE Level", i32 2}
!26 = !{i32 7, !"uwtable", i32 2}
!27 = !{i32 7, !"frame-pointer", i32 2}
!28 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!29 = distinct !DISubprogram(name: "install", scope: !3, file: !3, line: 6, type: !30, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !32)
!30 = !DISubroutineType(types: !31)
!31 = !{null, !5, !6}
!32 = !{}
!33 = !DILocalVariable(name: "slot", arg: 1, scope: !29, file: !3, line: 6, type: !5)
!34 = !DILocation(line: 6, column: 26, scope: !29)
!35 = !DILocalVariable(name: "value", arg: 2, scope: !29, file: !3, line: 6, type: !6)
!36 = !DILocation(line: 6, column: 38, scope: !29)
!37 = !DILocation(line: 6, column: 55, scope: !29)
!38 = !DILocation(line: 6, column: 48, scope: !29)
!39 = !DILocation(line: 6, column: 53, scope: !29)
!40 = !DILocation(line: 6, column: 62, scope: !29)
!41 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 7, type: !42, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !32)
!42 = !DISubroutineType(types: !43)
!43 = !{!13}
!44 = !DILocalVariable(name: "n", scope: !41, file: !3, line: 8, type: !15)
!45 = !DILocation(line: 8, column: 16, scope: !41)
!46 = !DILocation(line: 8, column: 20, scope: !41)
!47 = !DILocalVariable(name: "m", scope: !41, file: !3, line: 8, type: !15)
!48 = !DILocation(line: 8, column: 40, scope: !41)
!49 = !DILocation(line: 8, column: 44, scope: !41)
!50 = !DILocation(line: 9, column: 32, scope: !41)
!51 = !DILocation(line: 9, column: 3, scope: !41)
!52 = !DILocation(line: 10, column: 29, scope: !41)
!53 = !DILocation(line: 10, column: 31, scope: !41)
!54 = !DILocation(line: 10, column: 63, scope: !41)
!55 = !DILocation(line: 10, column: 3, scope: !41)
!56 = !DILocation(line: 11, column: 17, scope: !41)
!57 = !DILocation(line: 11, column: 23, scope: !41)
!58 = !DILocation(line: 11, column: 29, scope: !41)
!59 = !DILocation(line: 11, column: 3, scope: !41)
!60 = !DILocation(line: 12, column: 1, scope: !41)
