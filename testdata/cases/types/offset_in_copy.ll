; ModuleID = 'testdata/cases/types/offset_in_copy.c'
source_filename = "testdata/cases/types/offset_in_copy.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@line = dso_local global [32 x i8] c"key=value\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00", align 16, !dbg !0
@copy = dso_local global [32 x i8] zeroinitializer, align 16, !dbg !5

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @same_place(ptr noundef %0, ptr noundef %1, ptr noundef %2) #0 !dbg !19 {
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  %6 = alloca ptr, align 8
  store ptr %0, ptr %4, align 8
    #dbg_declare(ptr %4, !26, !DIExpression(), !27)
  store ptr %1, ptr %5, align 8
    #dbg_declare(ptr %5, !28, !DIExpression(), !29)
  store ptr %2, ptr %6, align 8
    #dbg_declare(ptr %6, !30, !DIExpression(), !31)
  %7 = load ptr, ptr %6, align 8, !dbg !32
  %8 = load ptr, ptr %4, align 8, !dbg !33
  %9 = load ptr, ptr %5, align 8, !dbg !34
  %10 = ptrtoint ptr %8 to i64, !dbg !35
  %11 = ptrtoint ptr %9 to i64, !dbg !35
  %12 = sub i64 %10, %11, !dbg !35
  %13 = getelementptr inbounds i8, ptr %7, i64 %12, !dbg !36
  ret ptr %13, !dbg !37
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !38 {
  %1 = alloca ptr, align 8
  %2 = alloca ptr, align 8
    #dbg_declare(ptr %1, !42, !DIExpression(), !43)
  %3 = call ptr @strchr(ptr noundef @line, i32 noundef 61) #4, !dbg !44
  store ptr %3, ptr %1, align 8, !dbg !43
    #dbg_declare(ptr %2, !45, !DIExpression(), !46)
  %4 = load ptr, ptr %1, align 8, !dbg !47
  %5 = call ptr @strcpy(ptr noundef @copy, ptr noundef @line) #5, !dbg !48
  %6 = call ptr @same_place(ptr noundef %4, ptr noundef @line, ptr noundef %5), !dbg !49
  store ptr %6, ptr %2, align 8, !dbg !46
  %7 = load ptr, ptr %2, align 8, !dbg !50
  call void @MAYALIAS(ptr noundef %7, ptr noundef getelementptr inbounds (i8, ptr @copy, i64 3)) #6, !dbg !51
  %8 = load ptr, ptr %2, align 8, !dbg !52
  %9 = load ptr, ptr %1, align 8, !dbg !53
  call void @NOALIAS(ptr noundef %8, ptr noundef %9) #6, !dbg !54
  ret i32 0, !dbg !55
}

; Function Attrs: nounwind willreturn memory(read)
declare ptr @strchr(ptr noundef, i32 noundef) #1

; Function Attrs: nounwind
declare ptr @strcpy(ptr noundef, ptr noundef) #2

declare void @MAYALIAS(ptr noundef, ptr noundef) #3

declare void @NOALIAS(ptr noundef, ptr noundef) #3

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind willreturn memory(read) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nounwind willreturn memory(read) }
attributes #5 = { nounwind }
attributes #6 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!11, !12, !13, !14, !15, !16, !17}
!llvm.ident = !{!18}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "line", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/types/offset_in_copy.c", directory: ".", checksumkind: CSK_MD5, checksum: "49db6fe58666edf14ab78ef7fcbaa724")
!4 = !{!0, !5}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "copy", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!7 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 256, elements: !9)
!8 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!9 = !{!10}
!10 = !DISubrange(count: 32)
!11 = !{i32 7, !"Dwarf Version", i32 5}
!12 = !{i32 2, !"Debug Info Version", i32 3}
!13 = !{i32 1, !"wchar_size", i32 4}
!14 = !{i32 8, !"PIC Level", i32 2}
!15 = !{i32 7, !"PIE Level", i32 2}
!16 = !{i32 7, !"uwtable", i32 2}
!17 = !{i32 7, !"frame-pointer", i32 2}
!18 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!19 = distinct !DISubprogram(name: "same_place", scope: !3, file: !3, line: 5, type: !20, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !25)
!20 = !DISubroutineType(types: !21)
!21 = !{!22, !23, !23, !22}
!22 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!23 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !24, size: 64)
!24 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !8)
!25 = !{}
!26 = !DILocalVariable(name: "at", arg: 1, scope: !19, file: !3, line: 5, type: !23)
!27 = !DILocation(line: 5, column: 35, scope: !19)
!28 = !DILocalVariable(name: "from", arg: 2, scope: !19, file: !3, line: 5, type: !23)
!29 = !DILocation(line: 5, column: 51, scope: !19)
!30 = !DILocalVariable(name: "to", arg: 3, scope: !19, file: !3, line: 5, type: !22)
!31 = !DILocation(line: 5, column: 63, scope: !19)
!32 = !DILocation(line: 5, column: 76, scope: !19)
!33 = !DILocation(line: 5, column: 82, scope: !19)
!34 = !DILocation(line: 5, column: 87, scope: !19)
!35 = !DILocation(line: 5, column: 85, scope: !19)
!36 = !DILocation(line: 5, column: 79, scope: !19)
!37 = !DILocation(line: 5, column: 69, scope: !19)
!38 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 6, type: !39, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !25)
!39 = !DISubroutineType(types: !40)
!40 = !{!41}
!41 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!42 = !DILocalVariable(name: "equals", scope: !38, file: !3, line: 7, type: !23)
!43 = !DILocation(line: 7, column: 15, scope: !38)
!44 = !DILocation(line: 7, column: 24, scope: !38)
!45 = !DILocalVariable(name: "cut", scope: !38, file: !3, line: 8, type: !22)
!46 = !DILocation(line: 8, column: 9, scope: !38)
!47 = !DILocation(line: 8, column: 26, scope: !38)
!48 = !DILocation(line: 8, column: 40, scope: !38)
!49 = !DILocation(line: 8, column: 15, scope: !38)
!50 = !DILocation(line: 9, column: 12, scope: !38)
!51 = !DILocation(line: 9, column: 3, scope: !38)
!52 = !DILocation(line: 10, column: 11, scope: !38)
!53 = !DILocation(line: 10, column: 16, scope: !38)
!54 = !DILocation(line: 10, column: 3, scope: !38)
!55 = !DILocation(line: 11, column: 1, scope: !38)
